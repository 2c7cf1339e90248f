matlift_add_test(core)
