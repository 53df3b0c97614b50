// SPDX-License-Identifier: GPL-2.0-only
/* usage: terminal COMMAND [ARG]...   Runs it on a pseudo-terminal, and prints what it says. */
#include <err.h>
#include <pty.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	char said[256];
	int fd, status;
	ssize_t size;
	pid_t child;

	if (argc < 2)
		errx(2, "needs a command");

	child = forkpty(&fd, NULL, NULL, NULL);
	if (child < 0)
		err(1, "forkpty");
	if (!child) {
		execvp(argv[1], argv + 1);
		err(127, "%s", argv[1]);
	}

	while ((size = read(fd, said, sizeof(said))) > 0)
		fwrite(said, 1, size, stdout);
	waitpid(child, &status, 0);

	return WIFEXITED(status) ? WEXITSTATUS(status) : 1;
}
