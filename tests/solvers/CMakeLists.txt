matlift_add_test(solvers matlift::solvers)
