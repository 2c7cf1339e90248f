matlift_add_plugin(exact SOURCES plugin.cpp LIBRARIES matlift::solvers)
