// SPDX-License-Identifier: GPL-2.0-only
/*
 * The next picture of a folder. All that is stored is the last name, and a number
 * that gives the shuffled order. So files may come and go, and none shows twice in a round.
 */
#include <pwd.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "picture.h"

#define STATE_HEADER	"tinyink folder 1"

/* FNV-1a, and then SplitMix64's finish, so that similar names land far apart */
static u64 hash(const char *string, u64 seed)
{
	u64 value = 0xcbf29ce484222325 ^ seed;

	while (*string)
		value = (value ^ (u8)*string++) * 0x100000001b3;
	value = (value ^ value >> 30) * 0xbf58476d1ce4e5b9;
	value = (value ^ value >> 27) * 0x94d049bb133111eb;

	return value ^ value >> 31;
}

/* A system service has no $HOME. */
static char *state_path(const char *folder)
{
	const struct passwd *user = getpwuid(getuid());
	const char *home = getenv("HOME"), *state = getenv("XDG_STATE_HOME");

	if (!home || !*home)
		home = user ? user->pw_dir : "";
	if (!state || *state != '/')
		state = text("%s/.local/state", home);

	return text("%s/tinyink/folder-%016llx", state, hash(realpath(folder, NULL) ?: folder, 0));
}

/* Without a file that we can read, the folder starts afresh. */
struct bookmark bookmark_parse(char *path, const char *stored)
{
	struct bookmark mark = { .path = path, .name = "" };
	int name_at = 0;

	if (sscanf(stored, STATE_HEADER "\n%llu%n", &mark.round, &name_at) == 1 &&
	    stored[name_at] == '\n')
		mark.name = stored + name_at + 1;
	else
		mark.round = time(NULL);

	return mark;
}

void folder_remember(const struct bookmark *mark)
{
	const char *state = text(STATE_HEADER "\n%llu\n%s", mark->round, mark->name);

	for (char *slash = mark->path; (slash = strchr(slash + 1, '/'));)
		mkdir(text("%.*s", (int)(slash - mark->path), mark->path), 0700);
	replace_file(mark->path, state, strlen(state));
}

static int compare(const char *a, const char *b, u64 round)
{
	if (options.shuffle && hash(a, round) != hash(b, round))
		return hash(a, round) < hash(b, round) ? -1 : 1;

	return strverscmp(a, b);
}

/* The path that follows the bookmark in this round, or NULL. Those that are struck out are "". */
static char **following(char **paths, const struct bookmark *mark)
{
	char **next = NULL;

	for (; *paths; paths++)
		if (**paths &&
		    (!*mark->name || compare(basename(*paths), mark->name, mark->round) > 0) &&
		    (!next || compare(basename(*paths), basename(*next), mark->round) < 0))
			next = paths;

	return next;
}

/* A damaged picture ends the process that reads it, with a message. So a child reads it. */
static bool try_picture(struct frame *frame, const char *path)
{
	size_t size = frame->width * frame->height * sizeof(*frame->pixels);
	void *shared;
	pid_t child;
	int status;

	if (!is_file(path) || !picture_is_known(path))
		return false;

	shared = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	signal(SIGCHLD, SIG_DFL);
	child = shared == MAP_FAILED ? -1 : fork();
	if (!child) {
		frame->pixels = memcpy(shared, frame->pixels, size);
		picture_load(frame, path);
		_exit(EXIT_SUCCESS);
	}
	if (child < 0 || waitpid(child, &status, 0) < 0)
		err(EXIT_FAILURE, "cannot read %s", path);

	if (WIFSIGNALED(status))
		warnx("%s: %s", path, strsignal(WTERMSIG(status)));
	if (!status)
		memcpy(frame->pixels, shared, size);
	munmap(shared, size);

	return !status;
}

/* Loads the next picture, and returns the bookmark to remember once that has been shown. */
struct bookmark folder_load(struct frame *frame, const char *folder)
{
	char *state = state_path(folder);
	struct bookmark mark = bookmark_parse(state, read_file(state, NULL) ?: "");
	char **paths = matches(text("%s/", folder), "*"), **next;
	const char *last = mark.name;

	if (access(folder, R_OK | X_OK))
		err(EXIT_BAD_PICTURE, "%s", folder);

	for (;;) {
		next = following(paths, &mark);
		if (!next && !*mark.name)
			break;
		if (!next) {
			mark = (struct bookmark){ mark.path, mark.round + 1, "" };
			continue;
		}

		mark.name = basename(*next);
		/* A new round does not start with the picture that is on the glass. */
		if (strcmp(mark.name, last) && try_picture(frame, *next))
			return mark;
		*next = "";
	}

	mark.name = last;
	if (!*last || !try_picture(frame, text("%s/%s", folder, last)))
		errx(EXIT_BAD_PICTURE, "%s: this folder has no picture that can be read", folder);

	return mark;
}
