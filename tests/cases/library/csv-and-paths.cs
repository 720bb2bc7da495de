// Everyday text handling: extensions, query strings, quotes, prefixes and regular expressions.
using System.Text.RegularExpressions;
using Refine;

namespace Cases.Library.CsvAndPaths;

[Verify]
public static class Texts
{
    public static string Stem(string file)
    {
        int dot = file.LastIndexOf('.');
        return dot <= 0 ? file : file[..dot];
    }

    public static string Extension(string file) => file[(file.LastIndexOf('.') + 1)..];

    public static string Folder(string path) => path[..path.LastIndexOf('/')]; //~ REF003

    public static string Unquote(string text) => text.Length >= 2 && text[0] == '"' && text[^1] == '"' ? text[1..^1] : text;

    public static string UnquoteShort(string text) => text.StartsWith('"') && text.EndsWith('"') ? text[1..^1] : text; //~ REF003

    public static string Token(string header) => header.StartsWith("Bearer ", StringComparison.OrdinalIgnoreCase) ? header["Bearer ".Length..] : "";

    public static string Domain(string mail) => mail.Contains('@') ? mail.Split('@')[1] : "";

    public static string User(string mail) => mail.Contains('@') ? mail.Substring(0, mail.IndexOf('@')) : mail;

    public static string Capital(string word) => string.IsNullOrWhiteSpace(word) ? word : char.ToUpper(word[0]) + word[1..].ToLower();

    public static char FirstTrimmed(string word) => string.IsNullOrWhiteSpace(word) ? ' ' : word.Trim()[0];

    public static char FirstTrimmedOfAny(string word) => string.IsNullOrEmpty(word) ? ' ' : word.Trim()[0]; //~ REF003

    public static int Occurrences(string text, [NonEmpty] string word)
    {
        int count = 0, at = 0;
        while ((at = text.IndexOf(word, at, StringComparison.Ordinal)) != -1)
        {
            count++;
            at += word.Length;
        }
        return count;
    }

    public static string Before(string text, Regex pattern)
    {
        Match match = pattern.Match(text);
        return match.Success ? text.Substring(0, match.Index) : text;
    }

    public static string Placeholder(string text)
    {
        int open = text.IndexOf("{{", StringComparison.Ordinal);
        if (open < 0) return "";
        int close = text.IndexOf("}}", open + 2, StringComparison.Ordinal);
        return close < 0 ? "" : text.Substring(open + 2, close - open - 2);
    }

    public static string Bare(string path)
    {
        string extension = Path.GetExtension(path);
        return extension.Length > 0 ? extension[1..] : "";
    }

    public static char LeadingDigit(int n) => n.ToString()[0];
}
