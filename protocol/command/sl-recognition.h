/* Finds a family's commands in bytes that come from a file or from the keyboard. */
#pragma once

#include "protocol/command/sl-command-parser.h"
#include "protocol/command/sl-request.h"
#include "protocol/kit/sl-kit.h"

/* Adds a request for each command of @bytes. Unless they are all whole commands, it adds nothing, returns
 * FALSE, and sets @n_understood to how far they made sense. Any number of modules will do. */
gboolean sl_request_list_recognise (GPtrArray *list, const SlKit *kit, GBytes *bytes, gsize *n_understood);
/* The same, but what is not understood becomes one request to be sent as it stands. */
void sl_request_list_add_bytes (GPtrArray *list, const SlKit *kit, GBytes *bytes);
/* The first command that has any of @flags, or NULL. */
const SlCommand *sl_request_list_find (const GPtrArray *list, SlCommandFlags flags);

typedef struct
{
  SlValue values[SL_COMMAND_MAX_PARTS];
  /* The number that the request is for, where its length tells; else the kit's. */
  guint n_modules;
  SlCommandParser *parser;
} SlArguments;

/* The request must be of a known command. */
SlArguments sl_request_get_arguments (const SlRequest *self, const SlKit *kit);
void sl_arguments_clear (SlArguments *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (SlArguments, sl_arguments_clear)
