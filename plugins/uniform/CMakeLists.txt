matlift_add_plugin(uniform SOURCES plugin.cpp LIBRARIES matlift::uniform)
