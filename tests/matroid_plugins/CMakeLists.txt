if(MATLIFT_BUILD_APPS)
  matlift_add_test(matroid_plugins program_harness)
endif()
