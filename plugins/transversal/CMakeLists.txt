matlift_add_plugin(transversal SOURCES plugin.cpp LIBRARIES matlift::transversal fmt::fmt)
