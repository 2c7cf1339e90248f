matlift_add_plugin(sweep SOURCES plugin.cpp LIBRARIES matlift::solvers)
