#pragma once

#include "analysis/allowance.hpp"
