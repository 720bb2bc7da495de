// Lengths that library members document: parts of text, matches, formats, hashes and task results.
using System.Collections.Immutable;
using System.Net;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text.RegularExpressions;
using Refine;

namespace Cases.Library.ResultLengths;

[Verify]
public static class Texts
{
    public static void Initials(string name)
    {
        foreach (string word in name.Split(' ', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)) Console.Write(word[0]);
    }

    public static void InitialsOfAll(string name)
    {
        foreach (string word in name.Split(' ', StringSplitOptions.TrimEntries)) Console.Write(word[0]); //~ REF003
    }

    public static string After(string text) => Regex.Match(text, @"\d+") is var match ? text[(match.Index + match.Length)..] : "";
    public static char Next(string text) => Regex.Match(text, @"\d+") is var match ? text[match.Index + match.Length] : ' '; //~ REF003

    public static string Tail(string text) => Regex.Matches(text, @"\d+") is { Count: > 0 } matches ? text[matches[0].Index..] : "";

    public static string Parts(Match match) => match.Groups[1].Value + match.Groups["unit"].Value;

    public static string ShortId() => Guid.NewGuid().ToString("N")[..32];
    public static string LongId() => Guid.NewGuid().ToString("N")[..36]; //~ REF003

    public static string Year(DateTime day) => day.Year.ToString("D4")[2..];
    public static string BareYear(DateTime day) => day.Year.ToString("D1")[2..]; //~ REF003
}

[Verify]
public static class Buffers
{
    public static string ShortHash(byte[] data) => Convert.ToHexString(SHA256.HashData(data))[..64];
    public static string LongHash(byte[] data) => Convert.ToHexString(SHA1.HashData(data))[..64]; //~ REF003

    public static Guid Id(byte[] data) => new(MD5.HashData(data));
    public static Guid WideId(byte[] data) => new(SHA256.HashData(data)); //~ REF006

    public static byte Fourth(IPAddress address) => address.GetAddressBytes()[3];
    public static byte Fifth(IPAddress address) => address.GetAddressBytes()[4]; //~ REF003

    public static int Frozen([NonEmpty] int[] items) => items.ToImmutableArray()[0];
    public static int FrozenAny(int[] items) => items.ToImmutableArray()[0]; //~ REF003

    public static void Zero([NonEmpty] List<int> items) => CollectionsMarshal.AsSpan(items)[0] = 0;
    public static void ZeroAny(List<int> items) => CollectionsMarshal.AsSpan(items)[0] = 0; //~ REF003

    public static TimeSpan Later(TimeZoneInfo zone, DateTime time) => zone.IsAmbiguousTime(time) ? zone.GetAmbiguousTimeOffsets(time)[1] : default;

    public static string Program() => Environment.GetCommandLineArgs()[0];
    public static string Option() => Environment.GetCommandLineArgs()[1]; //~ REF003
}

[Verify]
public static class Tasks
{
    [return: Positive]
    public static async Task<int> Size()
    {
        await Task.Yield();
        return 20;
    }

    public static async Task<string> Second(Task<string> a, Task<string> b) => (await Task.WhenAll(a, b))[1];
    public static async Task<string> Third(Task<string> a, Task<string> b) => (await Task.WhenAll(a, b))[2]; //~ REF003

    public static async Task<int> Share() => 100 / await await Task.WhenAny(Size(), Size());
    public static async Task<int> ShareOfAny(Task<int> other) => 100 / await await Task.WhenAny(Size(), other); //~ REF004

    public static async Task<int> PerSlot(string text) => 100 / await Task.Run(() => text.Length + 1);
    public static async Task<int> PerLetter(string text) => 100 / await Task.Run(() => text.Length); //~ REF004

    public static void Bump(int[] items) => Parallel.For(0, items.Length, i => items[i]++);
    public static void BumpNext(int[] items) => Parallel.For(0, items.Length, i => items[i + 1]++); //~ REF003
}
