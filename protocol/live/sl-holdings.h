/* The pictures and blocks that a controller has been seen to take, to tell which of a plan it still lacks. */
#pragma once

#include "protocol/plan/sl-plan.h"

typedef struct _SlHoldings SlHoldings;

/* Of a controller that holds all of @plan. */
SlHoldings *sl_holdings_new (const SlPlan *plan);
void sl_holdings_free (SlHoldings *self);

void sl_holdings_add (SlHoldings *self, const SlPlan *plan, const SlWrite *write);
/* Marks the writes of @plan that are there already as held. */
void sl_holdings_narrow (const SlHoldings *self, SlPlan *plan);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlHoldings, sl_holdings_free)
