// SPDX-License-Identifier: GPL-2.0-only
/* The command line */
#include <errno.h>
#include <fcntl.h>
#include <getopt.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "cli.h"

/* What getopt_long() returns for any other word, if its list starts with "-" */
#define NO_OPTION	1
#define WEEK_S		(7 * 24 * 60 * 60)
#define MAX_PAGE	100000

static const struct option long_options[] = {
	{ "align", required_argument, NULL, 'a' },
	{ "background", required_argument, NULL, 'b' },
	{ "center", no_argument, NULL, 'c' },
	{ "centre", no_argument, NULL, 'c' },
	{ "color", required_argument, NULL, 'C' },
	{ "colour", required_argument, NULL, 'C' },
	{ "device", required_argument, NULL, 'd' },
	{ "dither", required_argument, NULL, 'D' },
	{ "dry-run", no_argument, NULL, 'y' },
	{ "dtb", required_argument, NULL, 'B' },
	{ "fill", no_argument, NULL, 'F' },
	{ "fit", no_argument, NULL, 'f' },
	{ "font", required_argument, NULL, 'T' },
	{ "forget", no_argument, NULL, 'K' },
	{ "greys", required_argument, NULL, 'g' },
	{ "help", no_argument, NULL, 'h' },
	{ "ideal", no_argument, NULL, 'i' },
	{ "inks", required_argument, NULL, 'I' },
	{ "invert", no_argument, NULL, 'v' },
	{ "json", no_argument, NULL, 'j' },
	{ "keep", no_argument, NULL, 'k' },
	{ "lightness", required_argument, NULL, 'l' },
	{ "no-invert", no_argument, NULL, 'N' },
	{ "no-wait", no_argument, NULL, 'n' },
	{ "out", required_argument, NULL, 'o' },
	{ "page", required_argument, NULL, 'P' },
	{ "preview", required_argument, NULL, 'p' },
	{ "quiet", no_argument, NULL, 'q' },
	{ "refresh", no_argument, NULL, 'e' },
	{ "remove", no_argument, NULL, 'x' },
	{ "root", required_argument, NULL, 'R' },
	{ "rotate", required_argument, NULL, 'r' },
	{ "saturation", required_argument, NULL, 's' },
	{ "sharp", no_argument, NULL, 'S' },
	{ "shuffle", no_argument, NULL, 'u' },
	{ "size", required_argument, NULL, 'z' },
	{ "smooth", no_argument, NULL, 'M' },
	{ "timeout", required_argument, NULL, 't' },
	{ "version", no_argument, NULL, 'V' },
	{ "waveform", required_argument, NULL, 'W' },
	{ "where", no_argument, NULL, 'w' },
	{ }
};

/* Sets of options, by their letters above */
#define ANYWHERE	"qR"
#define PLACING		"bcfFMPrSu"
#define WAITING		"dnt"

static const struct command {
	const char *name, *usage;
	int (*run)(char **args);
	int least, most;
	const char *options;
} commands[] = {
	{ "show", "FILE|FOLDER|-", command_show, 1, 1, PLACING WAITING "DW" },
	{ "text", "[WORD]...", command_text, 0, INT_MAX, WAITING "abCioprTWz" },
	{ "test", "[PATTERN]", command_test, 0, 1, WAITING },
	{ "clear", "[COLOUR]", command_clear, 0, 1, WAITING },
	{ "clean", "", command_clean, 0, 0, WAITING },
	{ "wait", "", command_wait, 0, 0, "dt" },
	{ "screenshot", "OUT.png|-", command_screenshot, 1, 1, "dt" },
	{ "status", "[--json]", command_status, 0, 0, "dj" },
	{ "get", "NAME", command_get, 1, 1, "d" },
	{ "set", "[--keep] NAME VALUE, or set --forget NAME", command_set, 1, INT_MAX,
	  "dkK" },
	{ "save", "", command_save, 0, 0, "d" },
	{ "restore", "[GROUP]", command_restore, 0, 1, "d" },
	{ "panels", "[--json] [WORD]...", command_panels, 0, INT_MAX, "j" },
	{ "place-console", "", command_place_console, 0, 0, "" },
	{ "preview", "PANEL FILE|- OUT.png|-", command_preview, 3, 3, PLACING "DgiIlNstv" },
	{ "run", "[OPTION]... -- COMMAND...", command_run, 1, INT_MAX, "dikKop" },
	{ "setup", "[PANEL] [PARAMETER[=VALUE]]...", command_setup, 0, INT_MAX, "Bekwxy" },
	{ "overlay", "[--dtb FILE] PANEL [PARAMETER]...", command_overlay, 1, INT_MAX, "B" },
	{ "doctor", "", command_doctor, 0, 0, "" },
	{ }
};

static const char help[] = {
#include "help.gen.h"
};

static int flushed(int status)
{
	if (fflush(stdout) || ferror(stdout))
		errx(EXIT_FAILURE, "cannot write the output");

	return status;
}

static void take_option(int letter, const char *value)
{
	switch (letter) {
	case 'a':
		options.align = value;
		break;
	case 'b':
		options.background = value;
		break;
	case 'B':
		options.dtb = value;
		break;
	case 'c':
	case 'f':
	case 'F':
		options.layout = letter == 'c' ? LAYOUT_CENTRE :
				 letter == 'F' ? LAYOUT_FILL : LAYOUT_FIT;
		break;
	case 'C':
		options.colour = value;
		break;
	case 'd':
		options.device = value;
		break;
	case 'D':
		options.dither = value;
		break;
	case 'g':
		options.greys = value;
		break;
	case 'I':
		options.inks = value;
		break;
	case 'l':
		options.lightness = value;
		break;
	case 'M':
	case 'S':
		options.enlarging = letter == 'S' ? ENLARGE_SHARP : ENLARGE_SMOOTH;
		break;
	case 'o':
		options.out = value;
		break;
	case 'p':
		options.preview = value;
		break;
	case 'P':
		options.page = parse_number("--page", value, MAX_PAGE);
		if (!options.page)
			errx(EXIT_USAGE, "--page counts from 1");
		break;
	case 'r':
		options.rotate_auto = !strcmp(value, "auto");
		options.rotate = options.rotate_auto ? 0 : parse_number("--rotate", value, 270);
		if (options.rotate % 90)
			errx(EXIT_USAGE, "--rotate takes 0, 90, 180, 270 or auto, not \"%s\"",
			     value);
		break;
	case 'R':
		options.root = value;
		break;
	case 's':
		options.saturation = value;
		break;
	case 't':
		options.timeout_s = parse_number("--timeout", value, WEEK_S);
		break;
	case 'T':
		options.font = value;
		break;
	case 'z':
		options.size = value;
		break;
	case 'W':
		options.waveform = value;
		break;
	case 'h':
		fputs(help, stdout);
		exit(flushed(EXIT_SUCCESS));
	case 'V':
		puts("tinyink " VERSION);
		exit(flushed(EXIT_SUCCESS));
	case '?':
		errx(EXIT_USAGE, "see \"tinyink --help\"");
	}
}

/* Returns the words that are no options, closed by NULL. */
static char **take_options(int argc, char **argv, bool *given)
{
	char **words = allocate(argc + 1, sizeof(*words)), **end = words;
	int letter;

	while ((letter = getopt_long(argc, argv, "-d:hnq", long_options, NULL)) != -1) {
		if (letter == NO_OPTION)
			*end++ = optarg;
		else
			take_option(letter, optarg);
		given[letter] = true;
		/* The options after a program's name are that program's. */
		if (end == words + 2 && !strcmp(*words, "run") && !given['k'] && !given['K'])
			break;
	}
	while (optind < argc)
		*end++ = argv[optind++];

	options.dry_run = given['y'];
	options.forget = given['K'];
	options.ideal = given['i'];
	options.invert = given['v'];
	options.json = given['j'];
	options.keep = given['k'];
	options.no_invert = given['N'];
	options.no_wait = given['n'];
	options.quiet = given['q'];
	options.refresh = given['e'];
	options.remove = given['x'];
	options.shuffle = given['u'];
	options.where = given['w'];

	return words;
}

static const struct command *find_command(const char *name)
{
	for (const struct command *command = commands; command->name; command++)
		if (!strcmp(command->name, name))
			return command;

	if (!strcmp(name, "help"))
		take_option('h', NULL);
	if (exists(name))
		errx(EXIT_USAGE, "to show that file, run: tinyink show %s", name);
	errx(EXIT_USAGE, "there is no command \"%s\"; see \"tinyink --help\"", name);
}

/* Or a file of ours would get a closed stream's number. Using that stream still fails. */
static void reserve_standard_streams(void)
{
	for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		if (fcntl(fd, F_GETFD) < 0)
			open("/dev/null", fd == STDIN_FILENO ? O_WRONLY : O_RDONLY);
}

int main(int argc, char **argv)
{
	const struct command *command;
	bool given[UCHAR_MAX] = {};
	int count = 0;
	char **words;

	reserve_standard_streams();
	argv[0] = "tinyink";
	/* Keeps our output in order with errors and with other programs' output. */
	setvbuf(stdout, NULL, _IOLBF, 0);
	words = take_options(argc, argv, given);
	if (!*words) {
		fputs(help, stderr);
		return EXIT_USAGE;
	}

	command = find_command(*words);
	for (const struct option *option = long_options; option->name; option++)
		if (given[option->val] && !strchr(ANYWHERE, option->val) &&
		    !strchr(command->options, option->val))
			errx(EXIT_USAGE, "%s does not take --%s", command->name, option->name);

	while (words[count + 1])
		count++;
	if (count < command->least || count > command->most)
		errx(EXIT_USAGE, "usage: tinyink %s %s", command->name, command->usage);

	return flushed(command->run(words + 1));
}
