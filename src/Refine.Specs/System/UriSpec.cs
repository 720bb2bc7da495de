using System;

namespace Refine.Specs;

[SpecFor(typeof(Uri))]
public static class UriSpec
{
    public static bool TryCreate(string uriString, UriKind uriKind, out Uri result) => throw null!;

    [NoThrow]
    public static bool get_IsAbsoluteUri(Uri self) => throw null!;

    public static string get_AbsolutePath(Uri self) => throw null!;

    public static string get_AbsoluteUri(Uri self) => throw null!;

    public static string get_Host(Uri self) => throw null!;

    public static string get_Query(Uri self) => throw null!;

    public static string get_Scheme(Uri self) => throw null!;

    [NoThrow]
    public static string EscapeDataString(string stringToEscape) => throw null!;

    [NoThrow]
    public static string UnescapeDataString(string stringToUnescape) => throw null!;
}
