matlift_add_plugin(laminar SOURCES plugin.cpp LIBRARIES matlift::laminar matlift_internal)
