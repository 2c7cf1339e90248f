matlift_add_test(analysis)
