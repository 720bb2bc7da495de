using System;
using System.Collections.Generic;
using System.Runtime.InteropServices;

namespace Refine.Specs;

[SpecFor(typeof(CollectionsMarshal))]
public static class CollectionsMarshalSpec
{
    [NoThrow]
    [return: Refine("v.Length == list.Count")]
    public static Span<T> AsSpan<T>([Keeps] List<T> list) => throw null!;
}
