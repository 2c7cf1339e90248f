matlift_add_test(curve matlift::solvers)
