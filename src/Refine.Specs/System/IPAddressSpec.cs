using System;
using System.Net;

namespace Refine.Specs;

[SpecFor(typeof(IPAddress))]
public static class IPAddressSpec
{
    [NoThrow, Throws(typeof(ArgumentException))]
    public static IPAddress New([Refine("v.Length == 4 || v.Length == 16")] byte[] address) => throw null!;

    [NoThrow, Throws(typeof(ArgumentException))]
    public static IPAddress New([Refine("v.Length == 4 || v.Length == 16")] ReadOnlySpan<byte> address) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v) && (v.Length == 4 || v.Length == 16)")]
    public static byte[] GetAddressBytes(IPAddress self) => throw null!;
}
