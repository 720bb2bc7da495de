using Refine;

namespace Cases.Inference.StructReaderPosition;

[Verify]
public ref struct Reader(ReadOnlySpan<byte> data)
{
    private readonly ReadOnlySpan<byte> _data = data;
    private int _at;

    public byte Byte() => _at < _data.Length ? _data[_at++] : throw new EndOfStreamException();
}
