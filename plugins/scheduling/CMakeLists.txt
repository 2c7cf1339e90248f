matlift_add_plugin(scheduling SOURCES plugin.cpp LIBRARIES matlift::scheduling)
