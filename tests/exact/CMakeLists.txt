matlift_add_test(exact matlift::solvers matlift::laminar matlift::partition matlift::uniform)
