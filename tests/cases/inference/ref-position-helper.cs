using Refine;

namespace Cases.Inference.RefPositionHelper;

[Verify]
public static class Scanning
{
    public static List<string> Tokens(string text)
    {
        var tokens = new List<string>();
        int at = 0;
        while (true)
        {
            SkipSpaces(text, ref at);
            if (at == text.Length) return tokens;
            int end = EndOfWord(text, at);
            tokens.Add(text[at..end]);
            at = end;
        }
    }

    private static void SkipSpaces(string text, ref int at) { while (at < text.Length && text[at] == ' ') at++; }

    private static int EndOfWord(string text, int at)
    {
        do at++; while (at < text.Length && text[at] != ' ');
        return at;
    }
}
