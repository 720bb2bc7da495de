using Refine.Specs.Tests.Catalog;
using Refine.Specs.Tests.Running;

namespace Refine.Specs.Tests;

/// <summary>Shows that the trials can fail: each specification here has one planted fault.</summary>
public sealed class WrongSpecificationTests
{
    [Theory]
    [InlineData(typeof(WrongString), "Shorten", "matches no member")]
    [InlineData(typeof(WrongString), "PadRight", "matches no member")]
    [InlineData(typeof(WrongString), "Substring", "returns although")]
    [InlineData(typeof(WrongString), "Remove", "on a valid call")]
    [InlineData(typeof(WrongString), "PadLeft", "throws ArgumentOutOfRangeException when")]
    [InlineData(typeof(WrongString), "Insert", "on a valid call")]
    [InlineData(typeof(WrongString), "LastIndexOf", "breaks")]
    [InlineData(typeof(WrongString), "Trim", "breaks 'Fresh(v)'")]
    [InlineData(typeof(WrongList<>), "Clear", "writes 'self'")]
    [InlineData(typeof(WrongList<>), "Insert", "writes more of 'self'")]
    [InlineData(typeof(WrongList<>), "AsReadOnly", "keeps 'self'")]
    [InlineData(typeof(WrongDictionary<,>), "Remove", "breaks")]
    [InlineData(typeof(WrongEnumerable), "FirstOrDefault", "makes up a value")]
    [InlineData(typeof(WrongGuid), "NewGuid", "is not deterministic")]
    public void A_planted_fault_is_found(Type specClass, string member, string fault)
    {
        Assert.Contains(fault, Trials.Refute(new Specification(specClass.GetMethod(member)!)));
    }

    [SpecFor(typeof(string))]
    private static class WrongString
    {
        public static string Shorten(string self) => throw null!;

        public static string PadRight(string self, int width) => throw null!;

        public static string Substring(string self, [Refine("0 <= v && v < self.Length")] int startIndex) => throw null!;

        [Throws(typeof(ArgumentOutOfRangeException))]
        public static string Remove(string self, [NonNegative] int startIndex) => throw null!;

        [Throws(typeof(ArgumentException))]
        public static string PadLeft(string self, [NonNegative] int totalWidth) => throw null!;

        [NoThrow]
        public static string Insert(string self, int startIndex, string value) => throw null!;

        [return: Refine("v < self.Length")]
        public static int LastIndexOf(string self, string value) => throw null!;

        [return: Refine("Fresh(v)")]
        public static string Trim(string self) => throw null!;
    }

    [SpecFor(typeof(List<>))]
    private static class WrongList<T>
    {
        public static void Clear(List<T> self) => throw null!;

        [Writes("self[index]")]
        public static void Insert(List<T> self, int index, T item) => throw null!;

        public static System.Collections.ObjectModel.ReadOnlyCollection<T> AsReadOnly(List<T> self) => throw null!;
    }

    [SpecFor(typeof(Dictionary<,>))]
    private static class WrongDictionary<TKey, TValue> where TKey : notnull
    {
        [Writes("self"), Ensures("old(self.Keys).All(k => k == key || self.ContainsKey(k))")]
        public static bool Remove(Dictionary<TKey, TValue> self, TKey key) => throw null!;
    }

    [SpecFor(typeof(Enumerable))]
    private static class WrongEnumerable
    {
        public static TSource FirstOrDefault<[Parametric] TSource>(IEnumerable<TSource> source) => throw null!;
    }

    [SpecFor(typeof(Guid))]
    private static class WrongGuid
    {
        [Reflect]
        public static Guid NewGuid() => throw null!;
    }
}
