using System;
using System.IO;

namespace Refine.Specs;

[SpecFor(typeof(InvalidDataException))]
public static class InvalidDataExceptionSpec
{
    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static InvalidDataException New() => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static InvalidDataException New(string message) => throw null!;
}
