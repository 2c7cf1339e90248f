matlift_add_test(library matlift::framework Boost::headers)
