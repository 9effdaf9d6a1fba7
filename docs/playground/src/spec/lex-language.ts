// Colours for a spec. They only help the eye: what a spec means is munch's to say.
import { StreamLanguage, type StringStream } from "@codemirror/language";

interface State {
  section: number;
  inComment: boolean;
  inCodeBlock: boolean;
  inPattern: boolean;
  /** After => or %token, up to a brace or the end of the line. */
  wantsKind: boolean;
  openBraces: number;
}

type Style = string | null;

const string = /"(?:\\.|[^"\\])*"?/;
const characterClass = /\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\]\\])*\]?/;
const keyword = /(?:return|if|else|for|while|break|BEGIN|REJECT|ECHO)\b/;

function take(stream: StringStream, pattern: RegExp): boolean {
  return Boolean(stream.match(new RegExp(`^(?:${pattern.source})`)));
}

function readComment(stream: StringStream, state: State): Style {
  state.inComment = !take(stream, /.*?\*\//);
  if (state.inComment) stream.skipToEnd();
  return "comment";
}

function readCode(stream: StringStream, state: State): Style {
  if (take(stream, /\/\*/)) return readComment(stream, state);
  if (take(stream, /\/\/.*/)) return "comment";
  if (take(stream, string) || take(stream, /'(?:\\.|[^'\\])+'/)) return "string";
  if (take(stream, keyword) || take(stream, /=>\s*keywords\b/)) return "keyword";
  if (take(stream, /=>/)) {
    state.wantsKind = true;
    return "keyword";
  }
  if (state.wantsKind && take(stream, /\w+/)) return "className";
  if (take(stream, /\w+/)) return null;
  const mark = stream.next();
  if (mark === "{") state.openBraces++;
  state.wantsKind &&= mark !== "{";
  if (mark === "}" && state.openBraces > 0) state.openBraces--;
  return null;
}

function readPattern(stream: StringStream, state: State): Style {
  if (take(stream, string) || take(stream, /\\./)) return "string";
  if (take(stream, characterClass)) return "number";
  if (take(stream, /\{[A-Za-z_][\w-]*\}/)) return "typeName";
  if (take(stream, /\(\?<\w+>/)) return "labelName";
  if (take(stream, /[*+?|()/^$.]|\{[^}\s]*\}/)) return "operator";
  if (stream.eatSpace()) state.inPattern = false;
  else stream.next();
  return null;
}

/** Returns undefined if the line starts with nothing but code or a pattern. */
function readLineStart(stream: StringStream, state: State): Style | undefined {
  state.inPattern = state.wantsKind = false;
  if (state.section === 2) return undefined;
  if (take(stream, /%[%{}]/)) {
    state.section += Number(stream.current() === "%%");
    state.inCodeBlock = stream.current() === "%{";
    state.openBraces = 0;
    return "meta";
  }
  if (state.inCodeBlock || state.openBraces > 0 || stream.match(/^\/\*/, false)) return undefined;
  if (take(stream, /%\w+/)) {
    state.wantsKind = stream.current() === "%token";
    return "meta";
  }
  if (state.section === 0) {
    state.inPattern = take(stream, /[A-Za-z_][\w-]*\s+/);
    return state.inPattern ? "typeName" : undefined;
  }
  state.inPattern = !stream.match(/^\s+\/\*/, false);
  return take(stream, /\s*(?:<[\w,*\s]+>)?(?:<<\w+>>)?/) && stream.current()
    ? "labelName"
    : undefined;
}

export const lexLanguage = StreamLanguage.define<State>({
  startState: () => ({
    section: 0,
    inComment: false,
    inCodeBlock: false,
    inPattern: false,
    wantsKind: false,
    openBraces: 0,
  }),
  token(stream, state) {
    if (state.inComment) return readComment(stream, state);
    const style = stream.sol() ? readLineStart(stream, state) : undefined;
    if (style !== undefined) return style;
    return state.inPattern ? readPattern(stream, state) : readCode(stream, state);
  },
});
