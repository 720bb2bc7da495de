using System;
using System.Buffers;

namespace Refine.Specs;

[SpecFor(typeof(SearchValues))]
public static class SearchValuesSpec
{
    [NoThrow]
    public static SearchValues<char> Create(ReadOnlySpan<char> values) => throw null!;

    [NoThrow]
    public static SearchValues<byte> Create(ReadOnlySpan<byte> values) => throw null!;
}
