matlift_add_plugin(exchange SOURCES plugin.cpp LIBRARIES matlift::solvers)
