if(TARGET matlift_generators)
  matlift_add_test(cuts matlift::solvers matlift_generators)
endif()
