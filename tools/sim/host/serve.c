// SPDX-License-Identifier: GPL-2.0-only
/* The board's end of the link to the guest */
#include <err.h>
#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "board.h"
#include "board/link.h"

/* Kept together so that one write sends both */
struct answer {
	struct link_reply reply;
	u8 payload[LINK_MAX_PAYLOAD];
};

static FILE *open_pipe(const char *folder, const char *name, const char *mode)
{
	char *path = format("%s/%s", folder, name);
	FILE *pipe = fopen(path, mode);

	if (!pipe)
		warn("cannot open %s", path);
	free(path);
	return pipe;
}

static int output(u32 descriptor, const u8 *bytes, size_t count)
{
	FILE *file = descriptor == STDOUT_FILENO ? stdout : stderr;

	if (descriptor != STDOUT_FILENO && descriptor != STDERR_FILENO)
		return -EINVAL;
	return fwrite(bytes, 1, count, file) == count && !fflush(file) ? 0 : -errno;
}

static int control(struct board *board, char *line, struct answer *answer)
{
	char *text = NULL;
	size_t size = 0;
	FILE *file = open_memstream(&text, &size);
	int status;

	if (!file)
		return -errno;
	status = board_control(board, line, file);
	if (fclose(file) || size > sizeof(answer->payload))
		status = -E2BIG;
	if (!status) {
		memcpy(answer->payload, text, size);
		answer->reply.len = size;
	}
	free(text);
	return status;
}

static int i2c(struct board *board, const struct link_request *request, const u8 *payload,
	       struct answer *answer)
{
	size_t wanted = request->len ? 0 : request->arg[1];
	int status;

	if (wanted > sizeof(answer->payload))
		return -EINVAL;
	status = board_i2c(board, request->arg[0], payload, request->len, answer->payload, wanted);
	if (!status)
		answer->reply.len = wanted;
	return status;
}

static int carry_out(struct board *board, const struct link_request *request, u8 *payload,
		     struct answer *answer)
{
	int status;

	switch (request->op) {
	case LINK_TICK:
		return 0;
	case LINK_GPIO:
		return board_drive(board, request->arg[0], request->arg[1]);
	case LINK_SPI:
		status = board_spi(board, request->arg[0], request->arg[1], payload,
				   answer->payload, request->len);
		if (!status && request->arg[1] & LINK_SPI_READ)
			answer->reply.len = request->len;
		return status;
	case LINK_I2C:
		return i2c(board, request, payload, answer);
	case LINK_OUTPUT:
		return output(request->arg[0], payload, request->len);
	case LINK_CONTROL:
		payload[request->len] = '\0';
		return control(board, (char *)payload, answer);
	default:
		return -EINVAL;
	}
}

static bool converse(struct board *board, FILE *requests, FILE *replies)
{
	static u8 payload[LINK_MAX_PAYLOAD + 1];
	static struct answer answer;
	struct link_reply *reply = &answer.reply;
	struct link_request request;
	size_t got;

	while ((got = fread(&request, 1, sizeof(request), requests))) {
		u64 next;

		if (got != sizeof(request) || request.len > LINK_MAX_PAYLOAD ||
		    fread(payload, 1, request.len, requests) != request.len) {
			warnx("the guest's request is cut short or too long");
			return false;
		}
		board_advance(board, request.now_ns);
		reply->len = 0;
		reply->status = carry_out(board, &request, payload, &answer);
		reply->levels = board_levels(board);
		next = board_next_change(board);
		reply->next_change_ns = next == NEVER ? 0 : next;

		if (!fwrite(&answer, sizeof(*reply) + reply->len, 1, replies) || fflush(replies)) {
			warn("cannot reply to the guest");
			return false;
		}
	}
	return true;
}

bool board_serve(struct board *board, const char *link_folder)
{
	FILE *requests = open_pipe(link_folder, LINK_REQUEST_PIPE, "r");
	FILE *replies = requests ? open_pipe(link_folder, LINK_REPLY_PIPE, "w") : NULL;
	bool sound = false;

	/* The results are still wanted when the guest, or the reader of its output, has gone. */
	signal(SIGPIPE, SIG_IGN);
	if (replies) {
		sound = converse(board, requests, replies);
		fclose(replies);
	}
	if (requests)
		fclose(requests);
	return sound;
}
