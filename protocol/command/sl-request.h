/* A command with its arguments, encoded for the wire. */
#pragma once

#include "protocol/command/sl-command.h"

typedef struct
{
  const SlCommand *command;
  GBytes *bytes;
} SlRequest;

/* An array of arguments, in the order of the command's row. */
#define SL_VALUES(...) ((const SlValue[]){ __VA_ARGS__ })

/* The values must be ones that the command takes. */
SlRequest *sl_request_new (const SlCommand *command, const SlValue *values);

/* From what a user typed: hexadecimal numbers, hex pairs for data, and text with \x escapes. */
SlRequest *sl_request_parse (const SlCommand *command, guint n_modules, const char *const *arguments,
                             GError **error);

void sl_request_free (SlRequest *self);

/* What is sent to a controller: the request's bytes, and the padding that its command may need. */
GBytes *sl_request_dup_wire_bytes (const SlRequest *self);

GPtrArray *sl_request_list_new (void);
void sl_request_list_add (GPtrArray *list, const SlCommand *command, const SlValue *values);

SlValue sl_value_from_bytes (GBytes *bytes);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SlRequest, sl_request_free)
