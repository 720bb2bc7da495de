using System.Globalization;
using System.Text.RegularExpressions;

namespace Refine.Soundness.Tests.Replaying;

/// <summary>One input of a message, as C#.</summary>
/// <param name="Value">Null for a collection of which only the length is given.</param>
/// <param name="Changes">The calls and assignments that follow an object's constructor.</param>
internal sealed record PrintedInput(string? Value, int Length, IReadOnlyList<string> Changes);

/// <summary>Reads the inputs after "Fails for" as a user would: from the message alone.</summary>
internal static partial class PrintedInputs
{
    private const string Lead = " Fails for ";

    public static bool AreIn(string message) => message.Contains(Lead, StringComparison.Ordinal);

    public static Dictionary<string, PrintedInput> Read(string message)
    {
        string text = message[(message.IndexOf(Lead, StringComparison.Ordinal) + Lead.Length)..^1];
        var inputs = new Dictionary<string, PrintedInput>();
        foreach (string input in text == "every input" ? [] : Split(text, ", "))
        {
            string[] sides = input.Split(" = ", 2), name = sides[0].Split('.');
            var steps = Split(Abbreviation().Replace(sides[1], $".. {ReplayWriter.Helpers}.Padded($2, $1)"), " after ");
            inputs[name[0]] = name.Length > 1 ? new(null, int.Parse(sides[1], CultureInfo.InvariantCulture), [])
                : new(steps[0], 0, steps.Count > 1 ? Split(steps[1], " and ") : []);
        }
        return inputs;
    }

    /// <summary>The longest collection that the message asks for.</summary>
    public static long LongestIn(string message) => Size().Matches(message).Select(size => long.Parse(size.Groups["size"].Value, CultureInfo.InvariantCulture)).DefaultIfEmpty().Max();

    /// <summary>Splits outside brackets and quotes.</summary>
    private static List<string> Split(string text, string separator)
    {
        string masked = Quoted().Replace(text, quoted => new('_', quoted.Length));
        var (parts, start, depth) = (new List<string>(), 0, 0);
        for (int i = 0; i < masked.Length; i++)
        {
            depth += masked[i] is '(' or '[' or '{' or '<' ? 1 : masked[i] is ')' or ']' or '}' || (masked[i] == '>' && masked[i - 1] != '=') ? -1 : 0;
            if (depth > 0 || !masked.AsSpan(i).StartsWith(separator)) continue;
            parts.Add(text[start..i]);
            start = i + separator.Length;
        }
        return [.. parts, text[start..]];
    }

    [GeneratedRegex("""
        "(\\.|[^"\\])*"|'(\\.|[^'\\])+'
        """)]
    private static partial Regex Quoted();

    [GeneratedRegex(@"(?<=\[)([^\[\]]*), … (\d+) in all(?=\])")]
    private static partial Regex Abbreviation();

    [GeneratedRegex(@"\.(Length|Count) = (?<size>\d+)|… (?<size>\d+) in all")]
    private static partial Regex Size();
}
