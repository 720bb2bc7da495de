namespace Refine.Specs.Tests.Predicates;

/// <summary>A span cannot be boxed, so a <see cref="Memory{T}"/> over the same storage stands in for it.</summary>
internal static class Views
{
    public static Memory<T> Slice<T>(T[] source, int start, int length) => Slice(source.AsMemory(), start, length);

    public static Memory<char> Slice(string source, int start, int length) => Slice(Over<char>(source)!.Value, start, length);

    public static Memory<T> Slice<T>(Memory<T> source, int start, int length) =>
        start < 0 || length < 0 || start > source.Length - length ? throw new UndefinedException() : source.Slice(start, length);

    public static bool Same<T>(Memory<T> left, Memory<T> right) => left.Span == right.Span || (left.IsEmpty && right.IsEmpty);

    public static Span<T> Open<T>(Memory<T> standIn) => standIn.Span;

    /// <summary>Finds the argument that a returned span looks into; a span over anything else is copied.</summary>
    public static Memory<T> Capture<T>(ReadOnlySpan<T> span, object?[] arguments)
    {
        foreach (object? argument in arguments)
        {
            if (Over<T>(argument) is { } memory && memory.Span.Overlaps(span, out int start)) return memory.Slice(start, span.Length);
        }
        return span.ToArray();
    }

    private static Memory<T>? Over<T>(object? source) => source switch
    {
        T[] array => array.AsMemory(),
        Memory<T> memory => memory,
        string text when (object)text.AsMemory() is ReadOnlyMemory<T> memory => System.Runtime.InteropServices.MemoryMarshal.AsMemory(memory),
        _ => default(Memory<T>?),
    };
}
