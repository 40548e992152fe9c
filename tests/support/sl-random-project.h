/* Seeded projects that use everything a kit can do, with durations that every kit keeps exactly. */
#pragma once

#include "project/model/sl-project.h"

SlProject *sl_random_project_new (const SlKit *kit, GRand *random);

guint sl_random_below (GRand *random, guint limit);
