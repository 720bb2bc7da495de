using System.Globalization;

namespace Refine.Core.Smt;

/// <summary>Reads what a solver prints. Anything unexpected is "unknown".</summary>
public static class Replies
{
    /// <summary>The answer counts only if it comes first: an error before it may have cost an assertion.</summary>
    public static Answer AnswerIn(string reply) => reply.TrimStart().Split(['\n', '\r'], 2)[0].Trim() switch
    {
        "unsat" => Answer.Unsatisfiable,
        "sat" => Answer.Satisfiable,
        _ => Answer.Unknown,
    };

    /// <summary>The values of a <c>get-value</c>, truth values as 0 and 1; null for each that cannot be read.</summary>
    public static BigInteger?[] ValuesIn(string reply, int count)
    {
        if (count <= 0) return [];
        var values = new BigInteger?[count];
        int depth = 0, pair = 0, last = 0;
        for (int at = 0; at < reply.Length && pair < count; at++)
        {
            // The value is the last part of its pair.
            if (depth == 2 && !char.IsWhiteSpace(reply[at]) && reply[at] != ')' && (char.IsWhiteSpace(reply[at - 1]) || reply[at - 1] == ')')) last = at;
            if (reply[at] == '(') depth++;
            else if (reply[at] == ')' && --depth == 1) values[pair++] = Read(reply.Substring(last, at - last));
        }
        return values;
    }

    /// <summary>The definition of a function in a model, if it is there whole.</summary>
    public static string? DefinitionIn(string reply, string name)
    {
        int start = reply.IndexOf($"(define-fun {name} ", StringComparison.Ordinal);
        for (int at = start, depth = 0; start >= 0 && at < reply.Length && reply[at] is not ('"' or ';' or '|'); at++)
            if ((depth += reply[at] == '(' ? 1 : reply[at] == ')' ? -1 : 0) == 0) return reply.Substring(start, at + 1 - start);
        return null;
    }

    private static BigInteger? Read(string text) => text.Trim() switch
    {
        "true" => BigInteger.One,
        "false" => BigInteger.Zero,
        var digits => BigInteger.TryParse(string.Concat(digits.Where(c => c is not ('(' or ')') && !char.IsWhiteSpace(c))), NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number) ? number : null,
    };
}
