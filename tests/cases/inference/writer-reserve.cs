using Refine;

namespace Cases.Inference.WriterReserve;

[Verify]
public sealed class Writer
{
    private byte[] _buffer = new byte[64];
    private int _length;

    public ReadOnlySpan<byte> Written => _buffer.AsSpan(0, _length);

    public void Write(byte value) { Reserve(1); _buffer[_length++] = value; }

    private void Reserve(int extra)
    {
        int needed = checked(_length + extra);
        if (needed > _buffer.Length) Array.Resize(ref _buffer, Math.Max(needed, _buffer.Length * 2));
    }
}
