# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Bash completion for tinyink. Panels, settings and their values come from the command.

_tinyink_offer() {
	mapfile -t COMPREPLY < <(compgen -W "$*" -- "${COMP_WORDS[COMP_CWORD]}")
}

_tinyink_panels() {
	"${COMP_WORDS[0]}" panels --quiet | cut -d ' ' -f 1
}

# The lines "NAME VALUE..." of the settings
_tinyink_settings() {
	"${COMP_WORDS[0]}" status 2>/dev/null |
		awk '/^[^ ]/ { inside = $1 == "settings"; next } inside { gsub(/[][]/, ""); print }'
}

_tinyink_options() {
	local placing='--fit --fill --centre --sharp --smooth --rotate --background --page --shuffle'
	local waiting='--device --no-wait --timeout'

	echo --help --quiet
	case $1 in
	'') echo --version ;;
	show) echo "$placing $waiting --waveform --dither" ;;
	text) echo "$waiting --size --font --align --colour --background --rotate --waveform" \
		--preview --out --ideal ;;
	test | clear | clean) echo "$waiting" ;;
	wait | screenshot) echo --device --timeout ;;
	status) echo --device --json ;;
	get | save | restore) echo --device ;;
	set) echo --device --keep --forget ;;
	panels) echo --json ;;
	preview) echo "$placing --dither --saturation --lightness --inks --greys --ideal" \
		--invert --no-invert --timeout ;;
	run) echo --device --preview --out --ideal --keep --forget ;;
	setup) echo --keep --dry-run --remove --where --refresh --dtb --root ;;
	overlay) echo --dtb ;;
	esac
}

_tinyink() {
	local colours='black white red yellow green blue orange' words=() option='' word

	COMPREPLY=()
	for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
		case $option:$word in
		?*:=) ;;
		?*:*) option= ;;
		:-d | :--device | :--rotate | :--background | :--timeout | :--dither | :--saturation | \
			:--size | :--font | :--align | :--colour | :--page | :--dtb | \
			:--lightness | :--inks | :--greys | :--root | :--waveform | :--preview | :--out) option=$word ;;
		:-?*) ;;
		*) words+=("$word") ;;
		esac
	done

	case $option in
	-d | --device)
		_tinyink_offer "$("${COMP_WORDS[0]}" status 2>/dev/null | sed -n 's/^device  *//p')"
		;;
	--rotate) _tinyink_offer 0 90 180 270 auto ;;
	--align) _tinyink_offer left centre right ;;
	--font) _tinyink_offer Sans Serif Monospace ;;
	--background | --colour) _tinyink_offer "$colours" ;;
	--dither) _tinyink_offer auto none ordered diffusion ;;
	--waveform) _tinyink_offer auto full fast partial grey ;;
	--inks) _tinyink_offer default ;;
	--greys) _tinyink_offer 4 8 16 32 ;;
	--preview) _tinyink_offer "$(_tinyink_panels)" ;;
	--root) compopt -o dirnames ;;
	--out | --dtb) compopt -o default ;;
	esac
	[ -z "$option" ] || return 0

	case ${COMP_WORDS[COMP_CWORD]:0:1}:${words[0]:-}:${#words[@]} in
	-:*) _tinyink_offer "$(_tinyink_options "${words[0]:-}")" ;;
	*::0)
		_tinyink_offer show text test clear clean wait preview run status screenshot get set save restore place-console panels setup overlay doctor
		;;
	*:run:* | *:show:1 | *:screenshot:1 | *:preview:[23]) compopt -o default ;;
	*:test:1) _tinyink_offer card inks ramp checker grid swatches ;;
	*:clear:1) _tinyink_offer "$colours" ;;
	*:preview:1) _tinyink_offer "$(_tinyink_panels)" ;;
	*:setup:1 | *:overlay:1) _tinyink_offer inky "$(_tinyink_panels)" ;;
	*:[gs]et:1) _tinyink_offer "$(_tinyink_settings | awk '{ print $1 }')" ;;
	*:set:2) _tinyink_offer "$(_tinyink_settings | sed -n "s/^ *${words[1]//[^a-z_]/} //p")" ;;
	esac
}

complete -F _tinyink tinyink
