// A list of entries means an immutable map, and its operations agree with the map's.
using System.Collections.Immutable;
using Refine;

namespace Cases.Data.AssociationLists;

public sealed record Entry(string Key, int Value, Entry? Next);

public sealed record Unique(int Head, [Refine("!Tables.Items(v).Contains(Head)")] Unique? Tail);

[Verify]
public static class Tables
{
    [Reflect]
    public static ImmutableDictionary<string, int> Model(Entry? e) => e is null ? ImmutableDictionary<string, int>.Empty : Model(e.Next).SetItem(e.Key, e.Value);

    [Ensures("v.HasValue == Model(e).ContainsKey(key)"), Ensures("v == null || v == Model(e)[key]")]
    public static int? Find(Entry? e, string key) => e is null ? null : e.Key == key ? e.Value : Find(e.Next, key);

    [Ensures("v == Model(e).ContainsKey(key)"), Ensures("!v || value == Model(e)[key]")]
    public static bool TryGet(Entry? e, string key, out int value)
    {
        value = 0;
        if (e is null) return false;
        if (e.Key != key) return TryGet(e.Next, key, out value);
        value = e.Value;
        return true;
    }

    [Ensures("!Model(v).ContainsKey(key)")]
    public static Entry? Delete(Entry? e, string key) => e is null ? null : e.Key == key ? Delete(e.Next, key) : e with { Next = Delete(e.Next, key) };

    [Ensures("!Model(v).ContainsKey(key)")]
    public static Entry? DeleteFirst(Entry e, string key) => e.Key == key ? e.Next : Delete(e, key); //~ REF002

    [Ensures("Model(v).ContainsKey(key) && Model(v)[key] == value")]
    public static Entry Put(Entry? e, string key, int value) => e is null ? new(key, value, null) : e.Key == key ? e with { Value = value } : e with { Next = Put(e.Next, key, value) };

    [Ensures("Model(v)[key] == value")]
    public static Entry PutLast(Entry? e, string key, int value) => e is null ? new(key, value, null) : e with { Next = PutLast(e.Next, key, value) }; //~ REF002

    public static int Demo() => 100 / Find(Put(Put(null, "a", 1), "b", 2), "b")!.Value;

    [Reflect]
    public static ImmutableHashSet<int> Items(Unique? u) => u is null ? [] : Items(u.Tail).Add(u.Head);

    [Ensures("Items(v).SetEquals(Items(u).Add(x))")]
    public static Unique Add(Unique? u, int x) => Items(u).Contains(x) ? u! : new(x, u);

    public static Unique Push(Unique? u, int x) => new(x, u); //~ REF001|REF002
}
