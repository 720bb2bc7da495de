// A signal, a playlist, a pool, a log and a wallet, under written and inferred state.
using System.Diagnostics;
using Refine;

namespace Cases.Objects.StateMachines;

public enum Light { Red, Green, Amber }

[Verify]
public sealed class Signal
{
    private Light _light = Light.Red;
    private static readonly int[] Seconds = [30, 25, 5];

    public int Wait => Seconds[(int)_light];

    public void Advance() => _light = _light switch
    {
        Light.Red => Light.Green,
        Light.Green => Light.Amber,
        Light.Amber => Light.Red,
        _ => throw new UnreachableException(),
    };
}

[Invariant("-1 <= Selected && Selected < _tracks.Count")]
public sealed class Playlist
{
    private readonly List<string> _tracks = new();
    public int Selected { get; private set; } = -1;
    public event EventHandler? Changed;

    public string? Current => Selected >= 0 ? _tracks[Selected] : null;

    public void Add(string track)
    {
        _tracks.Add(track);
        if (Selected < 0) Selected = 0;
        Changed?.Invoke(this, EventArgs.Empty);
    }

    public void Next() { if (_tracks.Count > 0) Selected = (Selected + 1) % _tracks.Count; }

    public void RemoveCurrent()
    {
        if (Selected < 0) return;
        _tracks.RemoveAt(Selected);
        Selected = Math.Min(Selected, _tracks.Count - 1);
    }

    public void Clear() => _tracks.Clear(); //~ REF008

    public IEnumerator<string> GetEnumerator()
    {
        foreach (string track in _tracks) yield return track;
    }

    public List<string> Search(string word) => _tracks.Where(t => t.Contains(word)).OrderBy(t => t.Length).ToList();
}

[Invariant("0 <= _free && _free <= _items.Length")]
public sealed class Pool<T> where T : class, new()
{
    private readonly T?[] _items;
    private int _free;

    public Pool([Positive] int size) => _items = new T?[size];

    public T Rent()
    {
        if (_free == 0) return new T();
        T item = _items[--_free]!;
        _items[_free] = null;
        return item;
    }

    public void Return(T item) { if (_free < _items.Length) _items[_free++] = item; }

    public void Trim()
    {
        Array.Clear(_items, _free / 2, _free - _free / 2);
        _free /= 2;
    }
}

[Invariant("Implies(_open, _buffer.Length == 512)")]
public sealed class Log : IDisposable
{
    private byte[] _buffer = [];
    private bool _open;

    public void Open() { _buffer = new byte[512]; _open = true; }
    public void Dispose() { _open = false; _buffer = []; }

    public void Mark()
    {
        ObjectDisposedException.ThrowIf(!_open, this);
        _buffer[511] = 1;
    }

    public byte Peek() => _buffer[0]; //~ REF003
}

[Invariant("_balance >= 0")]
public sealed class Wallet
{
    private long _balance;
    public long Balance => _balance;

    [Ensures("Balance == old(Balance) + amount")]
    public void Add([Positive] int amount) => _balance = checked(_balance + amount);

    public bool Send(Wallet other, [Positive] int amount)
    {
        if (amount > _balance) return false;
        _balance -= amount;
        other.Add(amount);
        return true;
    }
}
