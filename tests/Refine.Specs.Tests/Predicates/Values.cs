using System.Collections;
using System.Globalization;
using System.Numerics;
using System.Text;

namespace Refine.Specs.Tests.Predicates;

/// <summary>The evaluator's view of runtime values: every integer is unbounded, and every container is a list.</summary>
internal static class Values
{
    public static object? Normalize(object? value) => value switch
    {
        ulong number => new BigInteger(number),
        char letter => new BigInteger(letter),
        sbyte or byte or short or ushort or int or uint or long => new BigInteger(Convert.ToInt64(value, CultureInfo.InvariantCulture)),
        float number => (double)number,
        _ => value,
    };

    /// <summary>Undoes <see cref="Normalize"/> for a call that takes the given type.</summary>
    public static object? As(Type type, object? value) => value switch
    {
        BigInteger number when type == typeof(char) => (char)number,
        BigInteger number when type != typeof(BigInteger) => Convert.ChangeType((decimal)number, type, CultureInfo.InvariantCulture),
        double number when type == typeof(float) => (float)number,
        _ => value,
    };

    public static List<object?>? Elements(object? value) => value switch
    {
        StringBuilder text => Elements(text.ToString()),
        IEnumerable sequence => [.. sequence.Cast<object?>().Select(Normalize)],
        not null when IsMemory(value.GetType()) => Elements(value.GetType().GetMethod("ToArray")!.Invoke(value, null)),
        _ => null,
    };

    public static bool IsMemory(Type type) => type.Name is "Memory`1" or "ReadOnlyMemory`1";

    /// <summary>Contents as text, to compare states and to print them.</summary>
    public static string Show(object? value) => value switch
    {
        null => "null",
        string text => $"\"{text}\"",
        _ when Elements(value) is { } elements => $"[{string.Join(", ", elements.Select(Show))}]",
        MemoryStream stream => $"stream {Show(stream.ToArray())} at {(stream.CanSeek ? stream.Position : -1)}",
        DateTime date => date.ToString("O"),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };
}
