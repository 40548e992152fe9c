/* switchloom-cli download --watch */
#pragma once

#include "app/cli/sl-cli.h"
#include "protocol/download/sl-download.h"

/* Runs until Ctrl-C. @scope is that of the first download. */
SlExit sl_cli_watch (SlCli *cli, SlDownloadScope scope, gboolean verify);
