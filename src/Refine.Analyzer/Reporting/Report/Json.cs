using System.Collections;
using System.Globalization;
using System.Text;

namespace Refine.Analyzer.Reporting.Report;

/// <summary>Writes JSON that is safe inside a script element, whatever its strings hold.</summary>
internal static class Json
{
    /// <summary>Takes null, strings, integers, sequences and the results of <see cref="Object"/>.</summary>
    public static string Write(object? value) => Append(new(), value).ToString();

    public static object Object(params (string Name, object? Value)[] fields) => fields;

    private static StringBuilder Append(StringBuilder json, object? value) => value switch
    {
        null => json.Append("null"),
        int number => json.Append(number.ToString(CultureInfo.InvariantCulture)),
        string text => Quote(json, text),
        ValueTuple<string, object?>[] fields => Join(json.Append('{'), fields, field => Append(Quote(json, field.Item1).Append(':'), field.Item2)).Append('}'),
        IEnumerable items => Join(json.Append('['), items.Cast<object?>(), item => Append(json, item)).Append(']'),
        _ => throw new ArgumentException($"JSON cannot hold a {value.GetType().Name}.", nameof(value)),
    };

    private static StringBuilder Join<T>(StringBuilder json, IEnumerable<T> items, Action<T> append)
    {
        string separator = "";
        foreach (var item in items)
        {
            json.Append(separator);
            append(item);
            separator = ",";
        }
        return json;
    }

    private static StringBuilder Quote(StringBuilder json, string text)
    {
        json.Append('"');
        foreach (char c in text)
        {
            // Only '<' can end the element or open a comment in it. A lone surrogate has no UTF-8.
            if (c is '"' or '\\') json.Append('\\').Append(c);
            else if (c is < ' ' or '<' || char.IsSurrogate(c)) json.Append("\\u").Append(((int)c).ToString("x4", CultureInfo.InvariantCulture));
            else json.Append(c);
        }
        return json.Append('"');
    }
}
