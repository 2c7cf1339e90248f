matlift_add_test(solvers matlift::solvers matlift::linear matlift::partition matlift::uniform)
