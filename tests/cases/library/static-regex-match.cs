using System.Text.RegularExpressions;
using Refine;

namespace Cases.Library.StaticRegexMatch;

[Verify]
public static class Texts
{
    public static string After(string text)
    {
        var match = Regex.Match(text, @"\d+");
        return match.Success ? text[(match.Index + match.Length)..] : text;
    }
}
