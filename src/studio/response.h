/* Making responses, and sending each with the headers that keep other pages out. */
#pragma once

#include "studio/api.h"

#include <microhttpd.h>

/* Releases the answer's bytes. */
enum MHD_Result respond_with_answer(struct MHD_Connection *connection, Answer answer);

/* As plain text, since a person may be the one who reads it. */
enum MHD_Result respond_with_refusal(struct MHD_Connection *connection, unsigned status, const char *reason);

enum MHD_Result respond_with_redirection(struct MHD_Connection *connection, const char *address);

enum MHD_Result respond_with_page_file(struct MHD_Connection *connection, const char *path,
                                       const char *token);

enum MHD_Result respond_with_export(struct MHD_Connection *connection, Jobs *jobs, const char *job);
