matlift_add_plugin(linear SOURCES plugin.cpp LIBRARIES matlift::linear)
