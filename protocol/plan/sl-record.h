/* What a controller was last given, kept in the user's state folder.
 *
 * It grows by a line for each write, so that it is true whenever the program is killed. A record that cannot
 * be kept only costs time, so nothing here fails. Every function takes NULL for "no record". */
#pragma once

#include "protocol/plan/sl-plan.h"

typedef struct _SlRecord SlRecord;

/* @name is anything that tells this controller's place from others. */
SlRecord *sl_record_new (const char *name);
void sl_record_free (SlRecord *self);
/* Marks the writes of @plan that are on record as held. */
void sl_record_narrow (const SlRecord *self, SlPlan *plan);
/* Starts anew with the writes that @plan has as held. */
void sl_record_begin (SlRecord *self, const SlPlan *plan);
/* Does nothing unless the record has been begun since it was last forgotten. */
void sl_record_add (SlRecord *self, const SlWrite *write);
void sl_record_forget (SlRecord *self);
