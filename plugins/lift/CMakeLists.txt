matlift_add_plugin(lift SOURCES plugin.cpp LIBRARIES matlift::solvers)
