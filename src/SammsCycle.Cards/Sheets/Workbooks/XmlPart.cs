using System.IO.Compression;
using System.Text;
using System.Xml;

namespace SammsCycle.Cards.Sheets;

/// <summary>One XML file inside an xlsx archive, read forwards without ever holding much of it.</summary>
internal sealed class XmlPart : IDisposable
{
    private const int MostDepth = 64;

    private readonly Rationed bytes;
    private readonly XmlReader xml;
    private readonly StringBuilder text = new();

    public XmlPart(ZipArchiveEntry entry)
    {
        bytes = new Rationed(entry.Open());
        xml = XmlReader.Create(bytes, new XmlReaderSettings { CloseInput = true, IgnoreComments = true });
    }

    /// <summary>The name of the current element, without its prefix.</summary>
    public string Name => xml.LocalName;

    public int Depth => xml.Depth;

    /// <summary>An attribute of the current element, whatever its prefix.</summary>
    public string? this[string attribute]
    {
        get
        {
            string? value = null;
            while (value is null && xml.MoveToNextAttribute())
            {
                value = xml.LocalName == attribute && xml.Prefix != "xmlns" ? xml.Value : null;
            }

            xml.MoveToElement();
            return value;
        }
    }

    public bool IsSet(string attribute) => this[attribute] is "1" or "true";

    /// <summary>Moves to each element of the part in turn, and gives its name.</summary>
    public IEnumerable<string> Elements()
    {
        while (Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return Name;
            }
        }
    }

    /// <summary>Moves to each element directly inside the current one, and gives its name.</summary>
    public IEnumerable<string> Children()
    {
        var depth = xml.Depth;
        var isEmpty = xml.IsEmptyElement;
        while (!isEmpty && Read() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element && xml.Depth == depth + 1)
            {
                yield return Name;
            }
        }
    }

    /// <summary>The text in the current element.</summary>
    /// <exception cref="CellTooLongException">It is longer than a cell may be.</exception>
    public string Text()
    {
        text.Clear();
        AppendText();
        return text.ToString();
    }

    /// <summary>The text of a string, which may be in several runs, less any guide to its pronunciation.</summary>
    /// <exception cref="CellTooLongException">It is longer than a cell may be.</exception>
    public string RichText()
    {
        text.Clear();
        AppendRuns();

        // Excel writes a control character as _x000D_.
        var whole = text.ToString();
        return whole.Contains("_x00", StringComparison.Ordinal) ? XmlConvert.DecodeName(whole) : whole;
    }

    public void Dispose() => xml.Dispose();

    private void AppendRuns()
    {
        foreach (var child in Children())
        {
            if (child == "t")
            {
                AppendText();
            }
            else if (child == "r")
            {
                AppendRuns();
            }
        }
    }

    private void AppendText()
    {
        var depth = xml.Depth;
        var isEmpty = xml.IsEmptyElement;
        while (!isEmpty && Read() && xml.Depth > depth)
        {
            if (text.Append(xml.Value).Length > InputLimits.CellLength)
            {
                throw new CellTooLongException();
            }
        }
    }

    private bool Read()
    {
        bytes.Renew();
        return xml.Depth < MostDepth ? xml.Read() : throw new XmlException("it is nested too deep");
    }

    /// <summary>Lets the parser take only so much for one node, since it holds a node whole.</summary>
    private sealed class Rationed(Stream source) : Stream
    {
        private const int Ration = 1 << 20;

        private int left = Ration;

        public override bool CanRead => true;

        public override bool CanSeek => false;

        public override bool CanWrite => false;

        public override long Length => throw new NotSupportedException();

        public override long Position
        {
            get => throw new NotSupportedException();
            set => throw new NotSupportedException();
        }

        public void Renew() => left = Ration;

        public override int Read(byte[] buffer, int offset, int count)
        {
            var read = source.Read(buffer, offset, count);
            left -= read;
            return left >= 0 ? read : throw new CellTooLongException();
        }

        public override void Flush()
        {
        }

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        protected override void Dispose(bool disposing)
        {
            source.Dispose();
            base.Dispose(disposing);
        }
    }
}

internal sealed class CellTooLongException() : Exception($"a cell is over {InputLimits.CellLength} characters long");
