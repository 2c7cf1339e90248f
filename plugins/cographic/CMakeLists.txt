matlift_add_plugin(cographic SOURCES plugin.cpp LIBRARIES matlift::cographic)
