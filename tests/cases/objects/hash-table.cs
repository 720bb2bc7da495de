// An open-addressed set and a trie, with inferred sizes.
using Refine;

namespace Cases.Objects.HashTable;

[Verify]
public sealed class IntSet
{
    private readonly int[] _slots;
    private readonly int _mask;

    public IntSet([InRange(1, 20)] int bits)
    {
        _slots = new int[1 << bits];
        _mask = _slots.Length - 1;
    }

    public void Add(int key)
    {
        int at = key & _mask;
        while (_slots[at] != 0 && _slots[at] != key) at = (at + 1) & _mask;
        _slots[at] = key;
    }

    public bool AtHome(int key) => _slots[key % _slots.Length] == key; //~ REF003
}

[Verify]
public sealed class Trie
{
    private sealed class Node
    {
        public readonly Node?[] Next = new Node?[26];
        public bool End;
    }

    private readonly Node _root = new();

    public void Add([Refine("v.All(c => 'a' <= c && c <= 'z')")] string word)
    {
        var node = _root;
        foreach (char c in word) node = node.Next[c - 'a'] ??= new Node();
        node.End = true;
    }

    public bool Starts([NonEmpty] string word) => _root.Next[word[0] - 'a'] != null; //~ REF003
}
